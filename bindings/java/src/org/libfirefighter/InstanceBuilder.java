package org.libfirefighter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Makes an {@link Instance} from named edges. Vertices are numbered as they first appear. */
public final class InstanceBuilder {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<Integer> tails = new ArrayList<>();
  private final List<Integer> heads = new ArrayList<>();
  private final List<Double> delays = new ArrayList<>();
  private final List<Integer> sources = new ArrayList<>();
  private final List<Double> ignitions = new ArrayList<>();
  private Direction direction = Direction.FOREST;
  private double stepLength = 1;
  private double horizon = Double.POSITIVE_INFINITY;

  InstanceBuilder() {}

  /**
   * Adds an edge that takes the time 1.
   *
   * @param tail the parent, or one end
   * @param head the child, or the other end
   * @return this builder
   */
  public InstanceBuilder addEdge(String tail, String head) {
    return addEdge(tail, head, 1);
  }

  /**
   * Adds an edge that takes real time.
   *
   * @param tail the parent, or one end
   * @param head the child, or the other end
   * @param delay finite and not negative
   * @return this builder
   */
  public InstanceBuilder addEdge(String tail, String head, double delay) {
    requireNonNull(head);
    tails.add(number(tail));
    heads.add(number(head));
    delays.add(delay);
    return this;
  }

  /**
   * Weighs a vertex, which otherwise weighs 1.
   *
   * @param vertex added if it is new
   * @param weight finite and not negative
   * @return this builder
   */
  public InstanceBuilder weight(String vertex, double weight) {
    weights.set(number(vertex), weight);
    return this;
  }

  /**
   * Adds a source. Without any, each vertex with no edge in is one.
   *
   * @param vertex one that was added before
   * @return this builder
   */
  public InstanceBuilder addSource(String vertex) {
    return addSource(vertex, 0);
  }

  /**
   * Adds a source that ignites at its own time.
   *
   * @param vertex one that was added before
   * @param time step 0 is at time 0
   * @return this builder
   */
  public InstanceBuilder addSource(String vertex, double time) {
    if (!numbers.containsKey(requireNonNull(vertex))) {
      throw Marshal.invalid(
          ErrorKind.UNKNOWN_VERTEX, "unknown source \"" + vertex + "\": add its edges first");
    }
    sources.add(numbers.get(vertex));
    ignitions.add(time);
    return this;
  }

  /**
   * Says how the edges carry the fire.
   *
   * @param direction by default {@link Direction#FOREST}, as in {@link Instance#fromEdges}
   * @return this builder
   */
  public InstanceBuilder direction(Direction direction) {
    this.direction = requireNonNull(direction);
    return this;
  }

  /**
   * Sets the time between two steps.
   *
   * @param length above 0; by default 1
   * @return this builder
   */
  public InstanceBuilder stepLength(double length) {
    stepLength = length;
    return this;
  }

  /**
   * Counts only what burns by a time.
   *
   * @param time by default infinite
   * @return this builder
   */
  public InstanceBuilder horizon(double time) {
    horizon = time;
    return this;
  }

  /**
   * Checks all that was added.
   *
   * @return an instance for the caller to close
   */
  public Instance build() {
    int count = numbers.size();
    int[] from = whole(tails);
    int[] to = whole(heads);
    int[] lit = whole(sources);
    String[] names = numbers.keySet().toArray(new String[0]);
    checkTimes(names);
    Direction way = direction;
    if (way == Direction.FOREST) {
      checkForest(names, from, to, lit);
      way = lit.length == 0 ? Direction.DIRECTED : Direction.UNDIRECTED;
    }
    Direction chosen = way;
    try (Instance instance =
        new Instance(
            out ->
                Native.ff_instance_create_timed(
                    count, from.length, from, to, real(delays), chosen, lit.length, lit,
                    real(ignitions), stepLength, horizon, out))) {
      instance.setNames(names);
      instance.setWeights(real(weights));
      return instance.copy();
    }
  }

  /** The library would refuse these too, but before it has the names. */
  private void checkTimes(String[] names) {
    for (int i = 0; i < delays.size(); i++) {
      if (!(delays.get(i) >= 0 && Double.isFinite(delays.get(i)))) {
        throw Marshal.invalid(
            String.format(
                "the delay %s of the edge from \"%s\" to \"%s\" is not a finite number from 0 up",
                delays.get(i), names[tails.get(i)], names[heads.get(i)]));
      }
    }
    for (int i = 0; i < ignitions.size(); i++) {
      if (!Double.isFinite(ignitions.get(i))) {
        throw Marshal.invalid(
            "the ignition time of source \"" + names[sources.get(i)] + "\" is not finite");
      }
    }
  }

  /** Only the library's readers have names while they check, so one of them words a refusal. */
  private static void checkForest(String[] names, int[] from, int[] to, int[] lit) {
    try {
      Instance.fromEdges(names.length, from, to, lit).close();
    } catch (FirefighterException numbered) {
      StringJoiner nodes = new StringJoiner(",", "{\"directed\":true,\"nodes\":[", "],");
      Arrays.stream(names).forEach(name -> nodes.add("{\"id\":" + json(name) + "}"));
      StringJoiner links = new StringJoiner(",", "\"links\":[", "]}");
      for (int i = 0; i < from.length; i++) {
        links.add("{\"source\":" + json(names[from[i]]) + ",\"target\":" + json(names[to[i]]) + "}");
      }
      ReadOptions.Builder how = ReadOptions.builder().format(Format.NODE_LINK);
      Arrays.stream(lit).forEach(source -> how.addSource(names[source]));
      try {
        Instance.read((nodes.toString() + links).getBytes(UTF_8), how.build()).close();
      } catch (FirefighterException named) {
        if (named.kind() == ErrorKind.NOT_A_FOREST) {
          throw Marshal.invalid(named.kind(), named.getMessage().replaceFirst("^line 1: ", ""));
        }
      }
      throw numbered;
    }
  }

  private static String json(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : text.toCharArray()) {
      boolean plain = unit >= ' ' && unit != '"' && unit != '\\';
      quoted.append(plain ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
    }
    return quoted + "\"";
  }

  private int number(String vertex) {
    if (numbers.putIfAbsent(requireNonNull(vertex), numbers.size()) == null) {
      weights.add(1.0);
    }
    return numbers.get(vertex);
  }

  private static int[] whole(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  private static double[] real(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
