package org.dynstiff.numeric.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dynstiff.numeric.ScatterSum;

/**
 * The analysis of a symmetric matrix whose entries are fixed multiples of values that change. It is
 * made once, and shared by every {@link LdlFactors} of that matrix.
 */
public final class Sparsity {
  /** Fronts up to this order are merged, because their overhead outweighs their zeros. */
  private static final int SMALL_FRONT = 6;

  /**
   * Nanoseconds for a front, an entry of it, a pivot and a product, fitted to chains and to plane
   * and space frames. In a slender frame, moving the entries takes far longer than the products.
   */
  private static final double FRONT_WORK = 200;

  private static final double ENTRY_WORK = 8;
  private static final double PIVOT_WORK = 60;
  private static final double PRODUCT_WORK = 0.4;

  /**
   * A dense step of the multifrontal method (Duff and Reid 1983).
   *
   * @param unknowns its pivots and then its boundary
   * @param children the number of earlier fronts that it takes from the stack
   */
  record Front(int[] unknowns, int pivots, int children) {}

  final int size;
  final double[] weights;
  final Front[] fronts;

  /** The entries, sorted by front, with rows and columns as places in their front. */
  final ScatterSum entries = new ScatterSum();

  final int[] entryEnds;
  final ScatterSum diagonal = new ScatterSum();

  /**
   * Analyses a matrix.
   *
   * @param terms the entries of one triangle; repeated ones add up
   * @param groups for each unknown its group, counted from 0, which is eliminated as one
   * @param weights for each unknown the size of diagonal entry against which pivots are judged
   */
  public Sparsity(ScatterSum terms, int[] groups, double[] weights) {
    size = groups.length;
    this.weights = weights.clone();
    int count = 0;
    for (int group : groups) {
      count = Math.max(count, group + 1);
    }
    int[][] members = buckets(groups, count);
    int[] sizes = new int[count];
    for (int group = 0; group < count; group++) {
      sizes[group] = members[group].length;
    }
    fronts = fronts(new MinimumDegree(graph(terms, groups, count), sizes), members);
    entryEnds = new int[fronts.length];
    distribute(terms);
  }

  /** For each key below count, the places that hold it. Negative keys are skipped. */
  private static int[][] buckets(int[] keys, int count) {
    int[] filled = new int[count];
    for (int key : keys) {
      if (key >= 0) {
        filled[key]++;
      }
    }
    int[][] buckets = new int[count][];
    for (int key = 0; key < count; key++) {
      buckets[key] = new int[filled[key]];
    }
    for (int place = keys.length - 1; place >= 0; place--) {
      if (keys[place] >= 0) {
        buckets[keys[place]][--filled[keys[place]]] = place;
      }
    }
    return buckets;
  }

  private static int[][] graph(ScatterSum terms, int[] groups, int count) {
    int[] ends = new int[2 * terms.count()];
    for (int term = 0; term < terms.count(); term++) {
      int first = groups[terms.row(term)];
      int second = groups[terms.column(term)];
      ends[2 * term] = first == second ? -1 : first;
      ends[2 * term + 1] = first == second ? -1 : second;
    }
    int[][] graph = buckets(ends, count);
    int[] seen = new int[count];
    for (int group = 0; group < count; group++) {
      int kept = 0;
      for (int place : graph[group]) {
        if (seen[ends[place ^ 1]] != group + 1) {
          seen[ends[place ^ 1]] = group + 1;
          graph[group][kept++] = ends[place ^ 1];
        }
      }
      graph[group] = Arrays.copyOf(graph[group], kept);
      Arrays.sort(graph[group]);
    }
    return graph;
  }

  private static Front[] fronts(MinimumDegree elimination, int[][] members) {
    int count = members.length;
    int[] rank = new int[count];
    for (int i = 0; i < count; i++) {
      rank[elimination.order[i]] = i;
    }
    int[] parents = new int[count];
    for (int i = 0; i < count; i++) {
      parents[i] = count;
      for (int other : elimination.neighbours[elimination.order[i]]) {
        parents[i] = Math.min(parents[i], rank[other]);
      }
    }
    int[][] children = buckets(parents, count + 1);
    int[] sequence = postorder(children);
    for (int i = 0; i < count; i++) {
      rank[elimination.order[sequence[i]]] = i;
    }
    List<Front> fronts = new ArrayList<>();
    for (int start = 0, i = 0, pivots = 0, taken = 0; i < count; i++) {
      int group = elimination.order[sequence[i]];
      pivots += members[group].length;
      taken += children[sequence[i]].length - (i > start ? 1 : 0);
      if (i + 1 < count && parents[sequence[i]] == sequence[i + 1]) {
        int next = elimination.order[sequence[i + 1]];
        long order = members[next].length + elimination.degree(next);
        if (order == elimination.degree(group) || pivots + order <= SMALL_FRONT) {
          continue;
        }
      }
      int[] places = new int[i + 1 - start + elimination.neighbours[group].length];
      for (int k = 0; k < places.length; k++) {
        places[k] =
            start + k <= i ? start + k : rank[elimination.neighbours[group][start + k - i - 1]];
      }
      Arrays.sort(places);
      int[] unknowns = new int[pivots + (int) elimination.degree(group)];
      for (int k = 0, filled = 0; k < places.length; k++) {
        for (int unknown : members[elimination.order[sequence[places[k]]]]) {
          unknowns[filled++] = unknown;
        }
      }
      fronts.add(new Front(unknowns, pivots, taken));
      start = i + 1;
      pivots = 0;
      taken = 0;
    }
    return fronts.toArray(new Front[0]);
  }

  /** Children before parents, under a last vertex that stands above all roots. */
  private static int[] postorder(int[][] children) {
    int[] sequence = new int[children.length];
    int[] stack = new int[children.length];
    stack[0] = children.length - 1;
    for (int height = 1, filled = sequence.length; height > 0; ) {
      int vertex = stack[--height];
      sequence[--filled] = vertex;
      for (int child : children[vertex]) {
        stack[height++] = child;
      }
    }
    return sequence;
  }

  private void distribute(ScatterSum terms) {
    int[] home = new int[size];
    for (int f = 0; f < fronts.length; f++) {
      for (int k = 0; k < fronts[f].pivots; k++) {
        home[fronts[f].unknowns[k]] = f;
      }
    }
    int[] owners = new int[terms.count()];
    for (int term = 0; term < owners.length; term++) {
      owners[term] = Math.min(home[terms.row(term)], home[terms.column(term)]);
      if (terms.row(term) == terms.column(term)) {
        diagonal.add(terms.row(term), 0, terms.value(term), terms.factor(term));
      }
    }
    int[][] owned = buckets(owners, fronts.length);
    int[] place = new int[size];
    for (int f = 0; f < fronts.length; f++) {
      for (int k = 0; k < fronts[f].unknowns.length; k++) {
        place[fronts[f].unknowns[k]] = k;
      }
      for (int term : owned[f]) {
        int row = place[terms.row(term)];
        int column = place[terms.column(term)];
        entries.add(
            Math.min(row, column), Math.max(row, column), terms.value(term), terms.factor(term));
      }
      entryEnds[f] = entries.count();
    }
  }

  /** The cost of a complex factorisation that delays no pivot, in about nanoseconds. */
  public double work() {
    double work = 0;
    for (Front front : fronts) {
      double order = front.unknowns.length;
      work += FRONT_WORK + ENTRY_WORK * order * (order + 1) / 2 + PIVOT_WORK * front.pivots;
      for (int k = 0; k < front.pivots; k++) {
        work += PRODUCT_WORK * (order - k) * (order - k - 1) / 2;
      }
    }
    return work;
  }
}
