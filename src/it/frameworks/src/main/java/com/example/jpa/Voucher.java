package com.example.jpa;

import io.holdfast.field.WriteOnce;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;

/** Strict write-once fields under property access. */
@Entity
public class Voucher {
    @WriteOnce
    private Long id;

    @WriteOnce
    private String code;

    @Id
    @GeneratedValue
    public Long getId() {
        return id;
    }

    public void setId(Long id) {
        this.id = id;
    }

    public String getCode() {
        return code;
    }

    public void setCode(String code) {
        this.code = code;
    }
}
