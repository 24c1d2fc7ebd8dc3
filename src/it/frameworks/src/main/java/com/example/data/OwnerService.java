package com.example.data;

import io.holdfast.call.Intercept;
import org.springframework.stereotype.Service;

@Service
public class OwnerService {
    private final Owners owners;

    OwnerService(Owners owners) {
        this.owners = owners;
    }

    @Intercept(AdminOnly.class)
    public void remove(String name) {
        owners.deleteById(name);
    }
}
