package shop;

import model.Memo;

/** Needs no weaving until the field gets a rule. No other class of this module may use {@code Memo}. */
public class Clerk {
    public void annotate() {
        Memo memo = new Memo();
        memo.note = 1;
        memo.note = 2;
    }
}
