package old;

import io.holdfast.cache.Lazy;

public interface Settings {
    @Lazy
    static String home() {
        return "home";
    }
}
