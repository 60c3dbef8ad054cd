for (const header of document.querySelectorAll("th")) {
  header.addEventListener("click", () => {
    const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of header.parentNode.children) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const body = header.closest("table").tBodies[0];
    const rows = [...body.rows].map((row) => ({ row, cell: row.cells[header.cellIndex] }));
    rows.sort((a, b) => {
      const [x, y] = [a.cell.dataset.value, b.cell.dataset.value];
      if (x && y) return sign * (x - y);
      if (x || y) return x ? -1 : 1;
      return sign * a.cell.textContent.localeCompare(b.cell.textContent, "en", { numeric: true });
    });
    for (const { row } of rows) body.append(row);
  });
}
