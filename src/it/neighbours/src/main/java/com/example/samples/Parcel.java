package com.example.samples;

import io.holdfast.freeze.Immutable;
import java.util.ArrayList;
import java.util.List;

/** A record whose {@code equals}, {@code hashCode} and {@code toString} the compiler has written. */
@Immutable
public record Parcel(String name, List<String> stops) {
    public static Parcel blank() {
        return new Parcel(null, null);
    }

    public static Parcel used() {
        return new Parcel("Ada", new ArrayList<>(List.of("York")));
    }
}
