package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyNames {
    @AccessorOnly
    private String url;

    @AccessorOnly
    private boolean isOpen;

    @AccessorOnly
    private final Object id = new Object();

    String getURL() {
        return url;
    }

    void setURL(CharSequence text) {
        url = text.toString();
    }

    Object getFirst() {
        // expect(check): AccessorOnlyNames.url is @AccessorOnly, and this code is not its getter getURL(), its setter
        // setURL(CharSequence), or a constructor or initializer of its class. Call the accessor, also from a lambda or
        // a nested class. [accessor-only]
        return url;
    }

    Object getSecond() {
        // expect(check): AccessorOnlyNames.isOpen is @AccessorOnly, and this code is not its getter isOpen(), its
        // setter setOpen(boolean), or a constructor or initializer of its class. Call the accessor, also from a lambda
        // or a nested class. [accessor-only]
        return isOpen;
    }

    Object getThird() {
        // expect(check): AccessorOnlyNames.id is @AccessorOnly, and this code is not its getter getId(), or a
        // constructor or initializer of its class. Call the accessor, also from a lambda or a nested class.
        // [accessor-only]
        return id;
    }
}
