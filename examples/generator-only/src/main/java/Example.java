import trifree.core.Query;
import trifree.generator.Realizations;
import trifree.generator.Slice;

/** Counts and lists with the generator alone. */
final class Example {
  private Example() {}

  public static void main(String[] args) {
    Realizations paths = Realizations.of(Query.of("1,2,2,1"));
    System.out.println(paths.count().orElseThrow());
    paths.list(
        Slice.all(),
        graph -> {
          System.out.println(graph.toGraph6());
          return true;
        });
  }
}
