package io.holdfast.field;

import io.holdfast.field.internal.WrittenFields;

/**
 * Tells whether a {@link WriteOnce} field has been assigned, which its value alone cannot always show.
 *
 * <pre>{@code
 * class Exam {
 *     @WriteOnce int score;
 * }
 *
 * Exam exam = new Exam();
 * Fields.isWritten(exam, "score"); // => false
 * exam.score = 0;
 * Fields.isWritten(exam, "score"); // => true
 * }</pre>
 */
public final class Fields {
    private Fields() {}

    /**
     * Tells whether a {@link WriteOnce} field has been written. If a class and its superclass both declare a field with
     * this name, the answer is for the subclass's field.
     *
     * @param objectOrClass the object, or the class for a static field
     * @throws io.holdfast.MisuseException if there is no such write-once field, or if given a class and the name of an
     *     instance field
     * @throws io.holdfast.NotWovenException if the class was not woven
     */
    public static boolean isWritten(Object objectOrClass, String field) {
        return WrittenFields.isWritten(objectOrClass, field);
    }
}
