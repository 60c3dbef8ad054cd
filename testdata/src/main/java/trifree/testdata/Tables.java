package trifree.testdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tab-separated reference tables that this module holds. */
public final class Tables {
  private Tables() {}

  /** The rows of a table, each a map from column name to cell. */
  public static List<Map<String, String>> rows(String table) {
    List<String> lines = text(table + ".tsv").lines().toList();
    String[] header = lines.get(0).split("\t", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], i < cells.length ? cells[i] : "");
      }
      rows.add(row);
    }
    return rows;
  }

  /** One column of counts, keyed by the table's first column. Empty cells are left out. */
  public static Map<String, BigInteger> counts(String table, String column) {
    Map<String, BigInteger> counts = new LinkedHashMap<>();
    for (Map<String, String> row : rows(table)) {
      String cell = requireNonNull(row.get(column), column);
      if (!cell.isEmpty()) {
        counts.put(row.values().iterator().next(), new BigInteger(cell));
      }
    }
    return counts;
  }

  /** A whole file of this module. */
  public static String text(String name) {
    try (InputStream in = requireNonNull(Tables.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
