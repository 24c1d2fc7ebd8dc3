package call;

import io.holdfast.call.Redirect;

class RedirectTarget {
    boolean on;

    // expect(check, run): RedirectTarget.price(int) has to = "salePrize", which names no other method that takes (int)
    // and returns long. Correct the name or the signature (nearest: long RedirectTarget.salePrice(int)).
    // [redirect-target]
    @Redirect(when = "on", to = "salePrize")
    long price(int count) {
        return 0;
    }

    // expect(check, run): RedirectTarget.weight(long) has to = "salePrice", which names no other method that takes
    // (long) and returns long. Correct the name or the signature (nearest: long RedirectTarget.salePrice(int)).
    // [redirect-target]
    @Redirect(when = "on", to = "salePrice")
    long weight(long count) {
        return 0;
    }

    // expect(check, run): RedirectTarget.label(int) has to = "salePrice", which names no other method that takes (int)
    // and returns String. Correct the name or the signature (nearest: long RedirectTarget.salePrice(int)).
    // [redirect-target]
    @Redirect(when = "on", to = "salePrice")
    String label(int count) {
        return "";
    }

    // expect(check, run): RedirectTarget.itself(char) has to = "itself", which names no other method that takes (char)
    // and returns void. Correct the name or the signature (nearest: none). [redirect-target]
    @Redirect(when = "on", to = "itself")
    void itself(char mark) {}

    long salePrice(int count) {
        return 0;
    }
}
