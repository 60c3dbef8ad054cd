package trifree.decide.internal.solver;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The solvers whose habits we know. Any other is taken to behave as CaDiCaL does. */
enum KnownSolver {
  CADICAL("cadical", SecondFile.PROOF, "--version", "^(?:sc)?\\d\\S*$"),
  KISSAT("kissat", SecondFile.PROOF, "--version", "^(?:sc)?\\d\\S*$"),
  /** It does not tell its version. */
  MINISAT("minisat2?", SecondFile.RESULT, "", ""),
  /** It has no option for its version, but opens every run with it. */
  GLUCOSE("glucose(\\d*|-simp)", SecondFile.RESULT, "--help", "(?<=This is glucose )\\d\\S*"),
  CRYPTOMINISAT("cryptominisat5?", SecondFile.NONE, "--version", "(?<=MiniSat version )\\S+"),
  PICOSAT("picosat", SecondFile.NONE, "--version", "^\\d+$"),
  CLASP("clasp", SecondFile.NONE, "--version", "(?<=^clasp version )\\S+"),
  MINIZINC("minizinc", SecondFile.NONE, "--version", "(?<=converter, version )[\\d.]+");

  /** What a solver does with a file that follows the DIMACS file. */
  enum SecondFile {
    /** It writes a DRAT proof there. */
    PROOF,
    /** It writes its assignment there, and prints none. */
    RESULT,
    /** It must not get one. */
    NONE
  }

  final SecondFile secondFile;

  /** The option that makes it print its version, or the empty string. */
  final String versionOption;

  private final Pattern name;
  private final Pattern version;

  KnownSolver(String names, SecondFile secondFile, String versionOption, String version) {
    name = Pattern.compile("(^|[\\s/'\";&|])(" + names + ")(_static|_release)?(['\"]|$|(?=\\s))");
    this.secondFile = secondFile;
    this.versionOption = versionOption;
    this.version = Pattern.compile(version, Pattern.MULTILINE);
  }

  /** A command up to the end of this solver's name, if it has the name. */
  Optional<String> upToName(String command) {
    Matcher match = name.matcher(command);
    return match.find() ? Optional.of(command.substring(0, match.end())) : Optional.empty();
  }

  Optional<String> versionIn(String output) {
    Matcher match = version.matcher(output);
    return match.find() ? Optional.of(match.group()) : Optional.empty();
  }
}
