package com.example.boot;

import io.holdfast.freeze.Freezable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("shop")
public class ShopProperties implements Freezable, InitializingBean {
    public static class Warehouse implements Freezable {
        private int capacity;

        public int getCapacity() {
            return capacity;
        }

        public void setCapacity(int capacity) {
            this.capacity = capacity;
        }
    }

    private final List<String> regions = new ArrayList<>();
    private Map<String, Warehouse> warehouses;

    @Override
    public void afterPropertiesSet() {
        freeze();
    }

    public List<String> getRegions() {
        return regions;
    }

    public Map<String, Warehouse> getWarehouses() {
        return warehouses;
    }

    public void setWarehouses(Map<String, Warehouse> warehouses) {
        this.warehouses = warehouses;
    }
}
