package com.example.json;

import io.holdfast.change.Deep;
import io.holdfast.change.Tracked;
import io.holdfast.reactive.Computed;
import io.holdfast.reactive.Reactive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

@Reactive
public class Cart implements Tracked {
    @Deep
    private List<String> items = new ArrayList<>();

    @Deep
    private Map<String, Integer> prices = new LinkedHashMap<>();

    public List<String> getItems() {
        return items;
    }

    public void setItems(List<String> items) {
        this.items = items;
    }

    public Map<String, Integer> getPrices() {
        return prices;
    }

    public void setPrices(Map<String, Integer> prices) {
        this.prices = prices;
    }

    @Computed
    int total() {
        return items.stream().mapToInt(prices::get).sum();
    }
}
