package com.example;

import io.holdfast.forward.Forwardable;
import io.holdfast.freeze.Freezable;
import io.holdfast.freeze.LazyInit;
import io.holdfast.hook.GetHook;
import io.holdfast.hook.PropertyRead;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.inherit.CallSuper;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import io.holdfast.store.Store;
import io.holdfast.store.Stored;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A class for each of the remaining features. */
public class Others {
    public static class Customer implements Forwardable {
        private int visits;

        public int visit(Customer friend) {
            if (friend != null) {
                friend.visits++;
            }
            return ++visits;
        }
    }

    public static class Form implements GetHook, SetHook {
        private String title;

        @Override
        @Shop.Generated
        public Object aroundGet(PropertyRead read) {
            return read.proceed();
        }

        @Override
        public void aroundSet(PropertyWrite write) {
            write.proceed();
        }

        public String getTitle() {
            return title == null ? "none" : title;
        }

        public void setTitle(String title) {
            this.title = title;
        }
    }

    public static class Base {
        @CallSuper
        public int close(int depth) {
            return depth + 1;
        }

        @CallSuper
        public void hide(boolean slowly) {
            System.out.print("");
        }
    }

    public static class Sub extends Base {
        @Override
        public int close(int depth) {
            int above = super.close(depth);
            return above > 5 ? above : above * 2;
        }
    }

    @Reactive
    public static class Line {
        private int price = 2;
        private int count;

        public void add(int more) {
            count += more;
        }

        @Computed
        public int total() {
            if (count > 9) {
                return price * count - 1;
            }
            return price * count;
        }
    }

    public static class Settings {
        @Store
        private final Map<String, Object> store = new HashMap<>();

        @Stored
        private boolean dark;

        public int toggle() {
            if (dark) {
                return 1;
            }
            dark = true;
            return 2;
        }
    }

    @LazyInit
    public static class Page implements Freezable {
        private List<String> tags;

        public List<String> getTags() {
            if (tags == null) {
                tags = new ArrayList<>();
            }
            return tags;
        }
    }
}
