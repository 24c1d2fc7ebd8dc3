package field;

import io.holdfast.field.AccessorOnly;

class AccessorOnlyConstant {
    @AccessorOnly
    // expect(check): AccessorOnlyConstant.limit is a constant, which the compiler copies to where it is read, so
    // @AccessorOnly cannot see its uses. Assign it in a constructor or an initializer block. [accessor-only-constant]
    private final int limit = 10;
}
