package org.dynstiff.numeric.sparse;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A fill-reducing order for groups of unknowns: always eliminate the one with fewest neighbours.
 */
final class MinimumDegree {
  /** The groups in the order of their elimination. */
  final int[] order;

  /** The neighbours that each group has when its turn comes. */
  final int[][] neighbours;

  private final int[] sizes;

  /** Takes over the graph, whose lists must be sorted. */
  MinimumDegree(int[][] graph, int[] sizes) {
    this.sizes = sizes;
    neighbours = graph;
    order = new int[graph.length];
    long[] keys = new long[graph.length];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int group = 0; group < graph.length; group++) {
      keys[group] = key(group);
      queue.add(keys[group]);
    }
    int[] merged = new int[graph.length];
    for (int done = 0; done < order.length; ) {
      long key = queue.remove();
      int group = (int) key;
      if (keys[group] != key) {
        continue;
      }
      keys[group] = -1;
      order[done++] = group;
      for (int other : graph[group]) {
        graph[other] = union(graph[other], group, graph[group], other, merged);
        keys[other] = key(other);
        queue.add(keys[other]);
      }
    }
  }

  long degree(int group) {
    long degree = 0;
    for (int other : neighbours[group]) {
      degree += sizes[other];
    }
    return degree;
  }

  private long key(int group) {
    return degree(group) << 32 | group;
  }

  /** The union of two sorted lists, less one member of each. */
  private static int[] union(int[] first, int notFirst, int[] second, int notSecond, int[] merged) {
    int count = 0;
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      int a = i < first.length ? first[i] : Integer.MAX_VALUE;
      int b = j < second.length ? second[j] : Integer.MAX_VALUE;
      int next = Math.min(a, b);
      i += a == next ? 1 : 0;
      j += b == next ? 1 : 0;
      if (next != notFirst && next != notSecond) {
        merged[count++] = next;
      }
    }
    return Arrays.copyOf(merged, count);
  }
}
