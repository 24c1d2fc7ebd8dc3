package com.example;

import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Holds a collection of every kind that has a frozen form. */
public class Order implements Freezable {
    public List<Line> lines = new ArrayList<>();
    public Set<String> tags = new HashSet<>();
    public SortedSet<String> ranks;
    public Deque<Integer> steps = new LinkedList<>();
    public Map<String, List<Integer>> sizes = new HashMap<>();
    public SortedMap<String, Integer> prices = new TreeMap<>();
    public ArrayList<String> notes = new ArrayList<>(List.of("ring"));
    public LinkedHashMap<String, Integer> boxes = new LinkedHashMap<>(Map.of("small", 1));
    public Properties labels = new Properties();

    public static Order filled() {
        Order order = new Order();
        Line line = new Line();
        line.order = order;
        line.siblings = order.lines;
        order.lines.add(line);
        order.lines.add(null);
        order.tags.add("rush");
        order.ranks = new TreeSet<>(new Backwards());
        order.ranks.addAll(List.of("a", "b"));
        order.steps.addAll(List.of(2, 1));
        order.sizes.put("hat", new ArrayList<>(List.of(7)));
        order.prices.put("hat", 20);
        return order;
    }

    public static class Line implements Freezable {
        public Order order;
        public List<Line> siblings;
    }

    public static class Backwards implements Comparator<String> {
        @Override
        public int compare(String one, String other) {
            return other.compareTo(one);
        }
    }
}
