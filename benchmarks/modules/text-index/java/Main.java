import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Locale;

/** An inverted index, with ranked queries. The twin of main.gtlc and its modules. */
public final class Main {
  /** The generator of Park and Miller. */
  private static final class Random {
    private long state = 2024;

    int below(int bound) {
      state = state * 48271 % 2147483647;
      return (int) (state % bound);
    }
  }

  /** Integers that grow at the end. In ascending order, they are a set. */
  private static final class Buffer {
    private int[] items = new int[4];
    private int size;

    void push(int value) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size);
      }
      items[size++] = value;
    }

    int placeOf(int member) {
      return Arrays.binarySearch(items, 0, size, member);
    }

    Buffer intersection(Buffer other) {
      return merge(other, false, true, false);
    }

    Buffer union(Buffer other) {
      return merge(other, true, true, true);
    }

    Buffer difference(Buffer other) {
      return merge(other, true, false, false);
    }

    private Buffer merge(Buffer other, boolean left, boolean both, boolean right) {
      Buffer merged = new Buffer();
      int i = 0;
      int j = 0;
      while (i < size && j < other.size) {
        int a = items[i];
        int b = other.items[j];
        if (a < b) {
          if (left) {
            merged.push(a);
          }
          i++;
        } else if (a > b) {
          if (right) {
            merged.push(b);
          }
          j++;
        } else {
          if (both) {
            merged.push(a);
          }
          i++;
          j++;
        }
      }
      while (left && i < size) {
        merged.push(items[i++]);
      }
      while (right && j < other.size) {
        merged.push(other.items[j++]);
      }
      return merged;
    }
  }

  /** A made-up language, of which a few words are common and most are rare. */
  private static final class Corpus {
    private final Random random;
    private final String[] words;

    Corpus(Random random, int count) {
      this.random = random;
      words = new String[count];
      for (int i = 0; i < count; i++) {
        StringBuilder word = new StringBuilder();
        for (int syllables = 2 + random.below(3); syllables > 0; syllables--) {
          word.append("bdgklmnprt".charAt(random.below(10)));
          word.append("aeiou".charAt(random.below(5)));
        }
        words[i] = word.toString();
      }
    }

    String pickWord() {
      int rank = words.length - 1;
      for (int i = 0; i < 4; i++) {
        rank = random.below(rank + 1);
      }
      return words[rank];
    }

    String document(int count) {
      StringBuilder page = new StringBuilder(11 * count);
      boolean opens = true;
      for (int n = 0; n < count; n++) {
        String word = pickWord();
        page.append(opens ? Character.toUpperCase(word.charAt(0)) : word.charAt(0));
        page.append(word, 1, word.length());
        if (random.below(5) == 0) {
          page.append('s');
        }
        int pause = random.below(12);
        if (pause < 2) {
          page.append(pause == 0 ? '.' : ',');
        }
        page.append(' ');
        opens = pause == 0;
      }
      return page.toString();
    }

    Query query(int depth) {
      return switch (random.below(depth == 0 ? 4 : 8)) {
        case 0, 1 -> new Word(pickWord());
        case 2 -> new Prefix(pickWord().substring(0, 4));
        case 3 -> new Phrase(pickWord(), pickWord());
        case 4, 5 -> new Both(query(depth - 1), query(depth - 1));
        case 6 -> new Either(query(depth - 1), query(depth - 1));
        default -> new Without(query(depth - 1), query(depth - 1));
      };
    }
  }

  /** Where one term occurs: the documents, where the positions of each start, and all positions. */
  private record Postings(Buffer documents, Buffer starts, Buffer positions) {
    static final Postings NOWHERE = new Postings();

    Postings() {
      this(new Buffer(), new Buffer(), new Buffer());
    }

    private int start(int place) {
      return place < starts.size ? starts.items[place] : positions.size;
    }

    void add(int document, int position) {
      if (documents.size == 0 || documents.items[documents.size - 1] != document) {
        documents.push(document);
        starts.push(positions.size);
      }
      positions.push(position);
    }

    int occurrences(int document) {
      int place = documents.placeOf(document);
      return place < 0 ? 0 : start(place + 1) - start(place);
    }

    boolean precedes(Postings next, int document) {
      int here = documents.placeOf(document);
      int there = next.documents.placeOf(document);
      int end = start(here + 1);
      int nextEnd = next.start(there + 1);
      for (int i = start(here), j = next.start(there); i < end && j < nextEnd; ) {
        int gap = next.positions.items[j] - positions.items[i];
        if (gap > 1) {
          i++;
        } else if (gap < 1) {
          j++;
        } else {
          return true;
        }
      }
      return false;
    }
  }

  /** A node of a ternary search tree. */
  private static final class Node {
    private final char letter;
    private Node lower;
    private Node longer;
    private Node higher;
    private Postings postings;

    Node(char letter) {
      this.letter = letter;
    }

    Node find(String key) {
      Node node = this;
      for (int i = 0; node != null; ) {
        char c = key.charAt(i);
        if (c != node.letter) {
          node = c < node.letter ? node.lower : node.higher;
        } else if (++i < key.length()) {
          node = node.longer;
        } else {
          break;
        }
      }
      return node;
    }

    Node intern(String key) {
      Node node = this;
      for (int i = 0; ; ) {
        char c = key.charAt(i);
        if (c < node.letter) {
          node = node.lower != null ? node.lower : (node.lower = new Node(c));
        } else if (c > node.letter) {
          node = node.higher != null ? node.higher : (node.higher = new Node(c));
        } else if (++i < key.length()) {
          node = node.longer != null ? node.longer : (node.longer = new Node(key.charAt(i)));
        } else {
          return node;
        }
      }
    }

    /** Adds the documents of every key that passes through this node. */
    Buffer documents(Buffer found) {
      return all(longer, postings == null ? found : found.union(postings.documents));
    }

    private static Buffer all(Node node, Buffer found) {
      for (; node != null; node = node.higher) {
        found = node.documents(all(node.lower, found));
      }
      return found;
    }
  }

  private static final class Index {
    private final Buffer lengths = new Buffer();
    private Node root;

    void add(String text) {
      int position = 0;
      for (int at = 0; at < text.length(); at++) {
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
          at++;
        }
        if (at > start) {
          intern(term(text, start, at)).add(lengths.size, position++);
        }
      }
      lengths.push(position);
    }

    /** A word in lower case, without the s of a plural. */
    private static String term(String text, int start, int end) {
      boolean isPlural = end - start > 1 && text.charAt(end - 1) == 's';
      return text.substring(start, isPlural ? end - 1 : end).toLowerCase(Locale.ROOT);
    }

    private Postings intern(String term) {
      if (root == null) {
        root = new Node(term.charAt(0));
      }
      Node node = root.intern(term);
      if (node.postings == null) {
        node.postings = new Postings();
      }
      return node.postings;
    }

    private Node find(String key) {
      return root == null ? null : root.find(key);
    }

    Postings postings(String term) {
      Node node = find(term);
      return node == null || node.postings == null ? Postings.NOWHERE : node.postings;
    }

    Buffer withPrefix(String prefix) {
      Node node = find(prefix);
      return node == null ? new Buffer() : node.documents(new Buffer());
    }

    Scorer scorer(String term) {
      Postings postings = postings(term);
      int ratio = 2 * lengths.size / (postings.documents.size + 1);
      return new TermScorer(postings, 1000 * (32 - Integer.numberOfLeadingZeros(ratio)), lengths);
    }

    /** The best comes first, and of two that score alike, the earlier document. */
    Hit[] search(Query query, int most) {
      Buffer found = query.matches(this);
      Scorer scorer = query.scorer(this);
      Hit[] best = new Hit[Math.min(found.size, most)];
      Arrays.fill(best, new Hit(0, -1));
      for (int i = 0; i < found.size; i++) {
        int score = scorer.score(found.items[i]);
        int at = best.length - 1;
        if (score > best[at].score) {
          for (; at > 0 && score > best[at - 1].score; at--) {
            best[at] = best[at - 1];
          }
          best[at] = new Hit(found.items[i], score);
        }
      }
      return best;
    }
  }

  private record Hit(int document, int score) {}

  private sealed interface Scorer {
    int score(int document);
  }

  private record TermScorer(Postings postings, int rarity, Buffer lengths) implements Scorer {
    @Override
    public int score(int document) {
      return rarity * postings.occurrences(document) / lengths.items[document];
    }
  }

  private record Flat() implements Scorer {
    @Override
    public int score(int document) {
      return 1;
    }
  }

  private record Sum(Scorer a, Scorer b) implements Scorer {
    @Override
    public int score(int document) {
      return a.score(document) + b.score(document);
    }
  }

  private sealed interface Query {
    Buffer matches(Index index);

    Scorer scorer(Index index);
  }

  private record Word(String term) implements Query {
    @Override
    public Buffer matches(Index index) {
      return index.postings(term).documents;
    }

    @Override
    public Scorer scorer(Index index) {
      return index.scorer(term);
    }
  }

  private record Prefix(String start) implements Query {
    @Override
    public Buffer matches(Index index) {
      return index.withPrefix(start);
    }

    @Override
    public Scorer scorer(Index index) {
      return new Flat();
    }
  }

  private record Phrase(String first, String second) implements Query {
    @Override
    public Buffer matches(Index index) {
      Postings a = index.postings(first);
      Postings b = index.postings(second);
      Buffer candidates = a.documents.intersection(b.documents);
      Buffer found = new Buffer();
      for (int i = 0; i < candidates.size; i++) {
        if (a.precedes(b, candidates.items[i])) {
          found.push(candidates.items[i]);
        }
      }
      return found;
    }

    @Override
    public Scorer scorer(Index index) {
      return new Sum(index.scorer(first), index.scorer(second));
    }
  }

  private record Both(Query left, Query right) implements Query {
    @Override
    public Buffer matches(Index index) {
      return left.matches(index).intersection(right.matches(index));
    }

    @Override
    public Scorer scorer(Index index) {
      return new Sum(left.scorer(index), right.scorer(index));
    }
  }

  private record Either(Query left, Query right) implements Query {
    @Override
    public Buffer matches(Index index) {
      return left.matches(index).union(right.matches(index));
    }

    @Override
    public Scorer scorer(Index index) {
      return new Sum(left.scorer(index), right.scorer(index));
    }
  }

  private record Without(Query wanted, Query unwanted) implements Query {
    @Override
    public Buffer matches(Index index) {
      return wanted.matches(index).difference(unwanted.matches(index));
    }

    @Override
    public Scorer scorer(Index index) {
      return wanted.scorer(index);
    }
  }

  private static int readInt(BufferedReader input) throws IOException {
    return Integer.parseInt(input.readLine().strip());
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    Random random = new Random();
    Corpus corpus = new Corpus(random, readInt(input));
    int documents = readInt(input);
    int typical = readInt(input);
    Index index = new Index();
    for (int i = 0; i < documents; i++) {
      index.add(corpus.document(1 + random.below(2 * typical)));
    }
    long sum = 0;
    for (int queries = readInt(input); queries > 0; queries--) {
      for (Hit hit : index.search(corpus.query(3), 10)) {
        sum = (sum * 31 + hit.document + hit.score) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
