package com.example;

import io.holdfast.freeze.Immutable;
import java.util.List;
import lombok.Builder;
import lombok.Value;
import lombok.With;

@Immutable
@Value
@Builder
public class Basket {
    @With
    String owner;

    List<String> items;
}
