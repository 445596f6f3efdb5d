package gtlc.frontend.type;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Sorts the nodes of a graph into blocks that unfold to the same tree, by Hopcroft's algorithm. A
 * node is a row of numbers: a negative one is a label, and any other is an edge to that node.
 *
 * <p>No choice depends on how the nodes are numbered, so neither do the numbers of the blocks.
 */
final class Partition {
  private record Edge(int source, int column) {}

  private final int[][] rows;
  private final int[] blockOf;
  private final List<Set<Integer>> blocks = new ArrayList<>();
  private final List<List<Edge>> incoming = new ArrayList<>();

  Partition(int[][] rows) {
    this.rows = rows;
    this.blockOf = new int[rows.length];
    blocks.add(new LinkedHashSet<>());
    for (int node = 0; node < rows.length; node++) {
      blocks.get(0).add(node);
      incoming.add(new ArrayList<>());
    }
    Map<Integer, int[]> labels = new HashMap<>();
    for (int node = 0; node < rows.length; node++) {
      labels.put(node, inBlocks(rows[node]));
      for (int column = 0; column < rows[node].length; column++) {
        if (rows[node][column] >= 0) {
          incoming.get(rows[node][column]).add(new Edge(node, column));
        }
      }
    }
    separate(labels);
    // A new block is the smaller half of an old one, so a node is in few of them.
    for (int block = 1; block < blocks.size(); block++) {
      separate(edgesInto(block));
    }
  }

  int blockOf(int node) {
    return blockOf[node];
  }

  /** The graph with one node for each block. */
  int[][] quotient() {
    int[][] quotient = new int[blocks.size()][];
    for (int block = 0; block < quotient.length; block++) {
      quotient[block] = inBlocks(rows[blocks.get(block).iterator().next()]);
    }
    return quotient;
  }

  private int[] inBlocks(int[] row) {
    int[] result = new int[row.length];
    for (int column = 0; column < row.length; column++) {
      result[column] = row[column] < 0 ? row[column] : blockOf[row[column]];
    }
    return result;
  }

  /** For each node with edges into the block, its own block and then the columns of those edges. */
  private Map<Integer, int[]> edgesInto(int block) {
    Map<Integer, List<Integer>> columns = new HashMap<>();
    for (int target : blocks.get(block)) {
      for (Edge edge : incoming.get(target)) {
        columns.computeIfAbsent(edge.source(), first -> new ArrayList<>()).add(edge.column());
      }
    }
    Map<Integer, int[]> marks = new HashMap<>();
    for (Map.Entry<Integer, List<Integer>> entry : columns.entrySet()) {
      int[] mark = new int[1 + entry.getValue().size()];
      mark[0] = blockOf[entry.getKey()];
      for (int i = 1; i < mark.length; i++) {
        mark[i] = entry.getValue().get(i - 1);
      }
      Arrays.sort(mark, 1, mark.length);
      marks.put(entry.getKey(), mark);
    }
    return marks;
  }

  /** Gives the nodes with each mark, which must be in one block, a block to themselves. */
  private void separate(Map<Integer, int[]> marks) {
    Map<int[], Set<Integer>> groups = new TreeMap<>(Arrays::compare);
    for (Map.Entry<Integer, int[]> mark : marks.entrySet()) {
      groups.computeIfAbsent(mark.getValue(), first -> new LinkedHashSet<>()).add(mark.getKey());
    }
    for (Set<Integer> group : groups.values()) {
      int block = blockOf[group.iterator().next()];
      Set<Integer> rest = blocks.get(block);
      if (rest.size() > group.size()) {
        rest.removeAll(group);
        Set<Integer> smaller = group.size() <= rest.size() ? group : rest;
        blocks.set(block, group.size() <= rest.size() ? rest : group);
        for (int node : smaller) {
          blockOf[node] = blocks.size();
        }
        blocks.add(smaller);
      }
    }
  }
}
