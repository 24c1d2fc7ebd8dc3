package old;

public class Teller {
    public static void rename(Account account) {
        account.id = "renamed";
    }
}
