package trifree.compare.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvQuotingTest {
  private static final List<String> PIECES =
      List.of("a", "1", ",", "\"", "\n", "\r", " ", "\t", "#", "!", "'", "=", "@", "é");

  @Test
  void commonsCsvReadsEachRowBackAndWouldWriteItTheSame() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      List<String> cells = Stream.generate(() -> cell(random)).limit(1 + round % 3).toList();
      String line = Csv.line(cells);
      try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
        List<String> read = parser.getRecords().get(0).toList();
        assertThat(read).map(Csv::text).isEqualTo(cells);
        assertThat(line).isEqualTo(CSVFormat.DEFAULT.format(read.toArray()));
      }
    }
  }

  private static String cell(SplittableRandom random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
