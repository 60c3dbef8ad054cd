package trifree.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import trifree.cli.internal.launch.Run;
import trifree.core.Graph;
import trifree.core.Query;

class DrawingTest {
  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static Point2D point(Element element, String x, String y) {
    return new Point2D.Double(
        Double.parseDouble(element.getAttribute(x)), Double.parseDouble(element.getAttribute(y)));
  }

  private static List<Point2D> centres(Element drawing) {
    return all(drawing, "circle").stream().map(circle -> point(circle, "cx", "cy")).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list 3^12 --unlabeled",
        "list 4,3^2,2^2,1^4,0 --family all --unlabeled --limit 20",
        "list 0",
        "list 1^2",
        "decide 11^12 --family all",
        "decide 12^30",
        "decide 30,1^30",
        "decide 20^2/2^20",
        "decide 3^40/4^30",
        "decide 3^100 --girth 6",
        "decide 20^61"
      })
  void noEdgeTouchesAThirdVertex(String line) throws Exception {
    List<Element> drawings = all(parse(Run.of(line + " --format svg").exits(0).out()), "svg");
    assertThat(drawings).isNotEmpty();
    for (Element drawing : drawings) {
      List<Point2D> centres = centres(drawing);
      Point2D size = point(drawing, "width", "height");
      assertThat(centres)
          .allMatch(at -> at.getX() > 11 && at.getX() < size.getX() - 11)
          .allMatch(at -> at.getY() > 11 && at.getY() < size.getY() - 11)
          .allMatch(at -> centres.stream().filter(other -> at.distance(other) < 30).count() == 1);
      for (Element edge : all(drawing, "line")) {
        Line2D segment = new Line2D.Double(point(edge, "x1", "y1"), point(edge, "x2", "y2"));
        assertThat(centres.stream().filter(at -> segment.ptSegDist(at) < 15))
            .containsExactlyInAnyOrder(segment.getP1(), segment.getP2());
      }
    }
  }

  @Test
  void twoSidesAreTwoColumns() throws Exception {
    List<Point2D> centres = centres(parse(Run.of("decide 2^3,0/3^2,0 --format svg").out()));
    double left = centres.get(0).getX();
    double right = centres.get(4).getX();
    assertThat(left).isLessThan(right);
    assertThat(centres.stream().map(Point2D::getX))
        .containsExactly(left, left, left, left, right, right, right);
  }

  @Test
  void aCycleIsDrawnRoundWhateverItsNumbering() throws Exception {
    Graph cycle = Graph.ofEdges(7, 0, 3, 3, 6, 6, 2, 2, 5, 5, 1, 1, 4, 4, 0);
    List<Point2D> at = centres(parse(new Drawing(cycle, 0, List.of()).svg(0, 0, false)));
    assertThat(at.get(0).distance(at.get(3))).isLessThan(at.get(0).distance(at.get(1)) * 0.6);
  }

  @Test
  void namesStayTextAndALongOneIsCut() throws Exception {
    String longName = "Anna Maria <b>&</b> her {} sisters";
    SvgSheet sheet = new SvgSheet();
    sheet.add(Query.of("1,2,1"), Graph.ofEdges(3, 0, 1, 1, 2), "", List.of("<a>", longName, "c"));
    Element svg = parse(sheet.toSvg(List.of()));
    assertThat(all(svg, "title").stream().map(Element::getTextContent)).contains(longName);
    assertThat(
            all(svg, "text").stream()
                .filter(Element::hasChildNodes)
                .map(text -> text.getFirstChild().getNodeValue()))
        .contains("<a>", "Anna Maria <b…", "c");
  }
}
