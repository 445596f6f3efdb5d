import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Accounts that decorate one another. The twin of bank.gtlc. */
public final class Bank {
  private Bank() {}

  private interface Account {
    long balance();

    void deposit(long amount);

    /** Tells whether the money was there. */
    boolean withdraw(long amount);

    void endMonth();
  }

  private static final class Plain implements Account {
    private long cents;

    Plain(long opening) {
      cents = opening;
    }

    @Override
    public long balance() {
      return cents;
    }

    @Override
    public void deposit(long amount) {
      cents += amount;
    }

    @Override
    public boolean withdraw(long amount) {
      if (amount > cents) {
        return false;
      }
      cents -= amount;
      return true;
    }

    @Override
    public void endMonth() {}
  }

  private abstract static class Decorator implements Account {
    final Account parent;

    Decorator(Account parent) {
      this.parent = parent;
    }

    @Override
    public long balance() {
      return parent.balance();
    }

    @Override
    public void deposit(long amount) {
      parent.deposit(amount);
    }

    @Override
    public boolean withdraw(long amount) {
      return parent.withdraw(amount);
    }

    @Override
    public void endMonth() {
      parent.endMonth();
    }
  }

  private static final class Savings extends Decorator {
    private final long perMille;

    Savings(Account parent, long perMille) {
      super(parent);
      this.perMille = perMille;
    }

    @Override
    public void endMonth() {
      parent.deposit(Math.min(parent.balance(), 100_000) * perMille / 1000);
      parent.endMonth();
    }
  }

  private static final class Metered extends Decorator {
    private final long fee;
    private long uses;

    Metered(Account parent, long fee) {
      super(parent);
      this.fee = fee;
    }

    @Override
    public boolean withdraw(long amount) {
      uses++;
      return parent.withdraw(amount);
    }

    @Override
    public void endMonth() {
      parent.withdraw(fee * uses);
      uses = 0;
      parent.endMonth();
    }
  }

  private static final class Backed extends Decorator {
    private final Account reserve;

    Backed(Account parent, Account reserve) {
      super(parent);
      this.reserve = reserve;
    }

    @Override
    public boolean withdraw(long amount) {
      return parent.withdraw(amount) || reserve.withdraw(amount);
    }
  }

  private static Account[] openAccounts(int count) {
    Account[] accounts = new Account[count];
    for (int i = 0; i < count; i++) {
      Account base = new Plain(5000 + 10L * i);
      accounts[i] =
          switch (i % 4) {
            case 0 -> base;
            case 1 -> new Savings(base, 3);
            case 2 -> new Metered(new Savings(base, 5), 2);
            default -> new Backed(new Metered(base, 1), accounts[i - 2]);
          };
    }
    return accounts;
  }

  private static void trade(Account[] accounts, int month) {
    for (int i = 0; i < 4 * accounts.length; i++) {
      long amount = (i + month) * 2654435761L & 4095;
      if (accounts[i / 4].withdraw(amount)) {
        accounts[(i * 7 + month) % accounts.length].deposit(amount);
      }
    }
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    int months = Integer.parseInt(input.readLine().strip());
    Account[] accounts = openAccounts(count);
    long sum = 0;
    for (int month = 0; month < months; month++) {
      trade(accounts, month);
      for (Account account : accounts) {
        account.endMonth();
        sum = (sum * 31 + account.balance()) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
