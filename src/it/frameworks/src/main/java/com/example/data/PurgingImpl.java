package com.example.data;

class PurgingImpl implements Purging {
    @Override
    public String purge() {
        return "purged";
    }

    @Override
    public String plan() {
        return "planned";
    }
}
