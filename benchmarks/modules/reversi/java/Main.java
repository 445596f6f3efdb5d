import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

/** A tournament of Reversi. The twin of main.gtlc and its modules. */
public final class Main {
  private static final int EMPTY = 0;
  private static final int BLACK = 1;
  private static final int WHITE = -1;

  /** The generator of Park and Miller. */
  private static final class Random {
    private long state = 2024;

    int below(int bound) {
      state = state * 48271 % 2147483647;
      return (int) (state % bound);
    }
  }

  /** A square is an index into a grid that has an empty border. */
  private record Geometry(int side, int[] squares, int[] directions, int[] weights) {
    static Geometry of(int side) {
      int[] directions = {1, side + 1, side + 2, side + 3, -1, -side - 1, -side - 2, -side - 3};
      Geometry geometry =
          new Geometry(side, new int[side * side], directions, new int[(side + 2) * (side + 2)]);
      for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
          int square = geometry.squareAt(row, column);
          geometry.squares[row * side + column] = square;
          geometry.weights[square] =
              weightAt(Math.min(row, side - 1 - row), Math.min(column, side - 1 - column));
        }
      }
      return geometry;
    }

    int squareAt(int row, int column) {
      return (row + 1) * (side + 2) + column + 1;
    }

    private static int weightAt(int down, int across) {
      if (down == 0 && across == 0) {
        return 50;
      } else if (down == 1 && across == 1) {
        return -20;
      } else if (down + across == 1) {
        return -10;
      } else if (down == 0 || across == 0) {
        return 5;
      }
      return down == 1 || across == 1 ? -2 : 1;
    }

    /** The weightiest first, by a stable insertion sort. */
    void sort(int[] moves) {
      for (int i = 1; i < moves.length; i++) {
        int move = moves[i];
        int at = i;
        for (; at > 0 && weights[moves[at - 1]] < weights[move]; at--) {
          moves[at] = moves[at - 1];
        }
        moves[at] = move;
      }
    }
  }

  private record Board(Geometry geometry, int[] discs) {
    static Board first(Geometry geometry) {
      int[] discs = new int[geometry.weights.length];
      int high = geometry.side / 2;
      int low = high - 1;
      discs[geometry.squareAt(low, low)] = WHITE;
      discs[geometry.squareAt(low, high)] = BLACK;
      discs[geometry.squareAt(high, low)] = BLACK;
      discs[geometry.squareAt(high, high)] = WHITE;
      return new Board(geometry, discs);
    }

    int balance(int colour) {
      int sum = 0;
      for (int square : geometry.squares) {
        sum += discs[square];
      }
      return colour * sum;
    }

    private int trapped(int colour, int square, int step) {
      int passed = 0;
      for (int at = square + step; discs[at] != EMPTY; at += step) {
        if (discs[at] == colour) {
          return passed;
        }
        passed++;
      }
      return 0;
    }

    private boolean isLegal(int colour, int square) {
      if (discs[square] == EMPTY) {
        for (int step : geometry.directions) {
          if (trapped(colour, square, step) > 0) {
            return true;
          }
        }
      }
      return false;
    }

    int[] legalMoves(int colour) {
      int[] moves = new int[geometry.squares.length];
      int count = 0;
      for (int square : geometry.squares) {
        if (isLegal(colour, square)) {
          moves[count++] = square;
        }
      }
      return Arrays.copyOf(moves, count);
    }

    int countMoves(int colour) {
      int count = 0;
      for (int square : geometry.squares) {
        count += isLegal(colour, square) ? 1 : 0;
      }
      return count;
    }

    Board play(int colour, int square) {
      int[] next = discs.clone();
      next[square] = colour;
      for (int step : geometry.directions) {
        for (int k = trapped(colour, square, step); k > 0; k--) {
          next[square + k * step] = colour;
        }
      }
      return new Board(geometry, next);
    }
  }

  private sealed interface Heuristic {
    int guess(Board board, int colour);
  }

  private record Material() implements Heuristic {
    @Override
    public int guess(Board board, int colour) {
      return board.balance(colour);
    }
  }

  private record Position() implements Heuristic {
    @Override
    public int guess(Board board, int colour) {
      int sum = 0;
      for (int square : board.geometry.squares) {
        sum += board.discs[square] * board.geometry.weights[square];
      }
      return colour * sum;
    }
  }

  private record Mobility() implements Heuristic {
    @Override
    public int guess(Board board, int colour) {
      return board.countMoves(colour) - board.countMoves(-colour);
    }
  }

  private record Blend(Heuristic base, int factor, Heuristic extra) implements Heuristic {
    @Override
    public int guess(Board board, int colour) {
      return base.guess(board, colour) + factor * extra.guess(board, colour);
    }
  }

  private sealed interface Player {
    int pick(Board board, int colour, int[] moves);
  }

  private record Gambler(Random random) implements Player {
    @Override
    public int pick(Board board, int colour, int[] moves) {
      return moves[random.below(moves.length)];
    }
  }

  private record Choice(int square, int score) {}

  /** Negamax search with alpha-beta pruning. */
  private record Thinker(Heuristic heuristic, int horizon) implements Player {
    private static final int INFINITY = 1_000_000;
    private static final int FINAL = 1000;

    @Override
    public int pick(Board board, int colour, int[] moves) {
      return choose(board, colour, moves, horizon, -INFINITY, INFINITY).square;
    }

    private int score(Board board, int colour, int depth, int alpha, int beta) {
      if (depth == 0) {
        return heuristic.guess(board, colour);
      }
      int[] moves = board.legalMoves(colour);
      if (moves.length > 0) {
        return choose(board, colour, moves, depth, alpha, beta).score;
      }
      return board.countMoves(-colour) > 0
          ? -score(board, -colour, depth - 1, -beta, -alpha)
          : FINAL * board.balance(colour);
    }

    private Choice choose(Board board, int colour, int[] moves, int depth, int alpha, int beta) {
      board.geometry.sort(moves);
      int best = moves[0];
      for (int i = 0; i < moves.length && alpha < beta; i++) {
        int value = -score(board.play(colour, moves[i]), -colour, depth - 1, -beta, -alpha);
        if (value > alpha) {
          best = moves[i];
          alpha = value;
        }
      }
      return new Choice(best, alpha);
    }
  }

  private static final int OPENING = 4;

  /** Gives Black's lead when neither side can move. */
  private static int game(Geometry geometry, Player opener, Player black, Player white) {
    Board board = Board.first(geometry);
    int made = 0;
    for (int colour = BLACK, passes = 0; passes < 2; colour = -colour) {
      int[] moves = board.legalMoves(colour);
      if (moves.length == 0) {
        passes++;
      } else {
        Player player = made < OPENING ? opener : colour == BLACK ? black : white;
        board = board.play(colour, player.pick(board, colour, moves));
        made++;
        passes = 0;
      }
    }
    return board.balance(BLACK);
  }

  private static int[] tournament(Geometry geometry, Player opener, Player[] players, int games) {
    int count = players.length;
    int[] leads = new int[count];
    for (int i = 0; i < games; i++) {
      int black = i % count;
      int white = (black + 1 + i / count % (count - 1)) % count;
      int lead = game(geometry, opener, players[black], players[white]);
      leads[black] += lead;
      leads[white] -= lead;
    }
    return leads;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    Geometry geometry = Geometry.of(Integer.parseInt(input.readLine().strip()));
    int depth = Integer.parseInt(input.readLine().strip());
    int games = Integer.parseInt(input.readLine().strip());
    Player gambler = new Gambler(new Random());
    Player[] players = {
      gambler,
      new Thinker(new Blend(new Position(), 4, new Mobility()), depth),
      new Thinker(new Position(), depth),
      new Thinker(new Material(), depth)
    };
    long sum = 0;
    for (int lead : tournament(geometry, gambler, players, games)) {
      sum = (sum * 10007 + lead) % 1_000_000_007;
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
