package trifree.generator.internal.state;

import trifree.generator.internal.memo.Key;

/** Two restrictions at once, applied in this order. */
record Both(Restriction first, Restriction second) implements Restriction {
  @Override
  public boolean start(State root) {
    return first.start(root) && second.start(root);
  }

  @Override
  public void resume(State.Past past, int size) {
    first.resume(past, size);
    second.resume(past, size);
  }

  @Override
  public void copy(Restriction other, int end) {
    first.copy(((Both) other).first, end);
    second.copy(((Both) other).second, end);
  }

  @Override
  public void relabel(Restriction other, int[] order, int size) {
    first.relabel(((Both) other).first, order, size);
    second.relabel(((Both) other).second, order, size);
  }

  @Override
  public boolean addRow(State state, int pivot, long row) {
    return first.addRow(state, pivot, row) && second.addRow(state, pivot, row);
  }

  @Override
  public boolean prune(State state, int largest) {
    return first.prune(state, largest) && second.prune(state, largest);
  }

  @Override
  public boolean alike(State state, int v, int w) {
    return first.alike(state, v, w) && second.alike(state, v, w);
  }

  @Override
  public void appendTo(Key key, State state, int[] order, int i) {
    first.appendTo(key, state, order, i);
    second.appendTo(key, state, order, i);
  }

  @Override
  public long required(int v) {
    return first.required(v) | second.required(v);
  }

  @Override
  public long within(int steps, int v) {
    return first.within(steps, v) | second.within(steps, v);
  }

  @Override
  public long rivals(int v) {
    return first.rivals(v) | second.rivals(v);
  }

  @Override
  public boolean isPlain(State state) {
    return first.isPlain(state) && second.isPlain(state);
  }

  @Override
  public boolean forbidsTriangles() {
    return first.forbidsTriangles() || second.forbidsTriangles();
  }

  @Override
  public boolean narrowsSets() {
    return first.narrowsSets() || second.narrowsSets();
  }

  @Override
  public boolean needsEdges() {
    return first.needsEdges() || second.needsEdges();
  }
}
