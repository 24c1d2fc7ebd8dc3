package com.example.jpa;

import io.holdfast.change.ObservableBean;
import io.holdfast.change.Tracked;
import io.holdfast.field.Monotonic;
import io.holdfast.field.WriteOnce;
import io.holdfast.freeze.Freezable;
import io.holdfast.hook.PropertyWrite;
import io.holdfast.hook.SetHook;
import io.holdfast.lock.Guarded;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.PostLoad;
import java.util.ArrayList;
import java.util.List;

/** An entity under property access. */
@Entity
@Guarded
public class Account implements Freezable, Tracked, ObservableBean, SetHook {
    @WriteOnce(ignoreRewrite = true)
    private Long id;

    @Monotonic
    private int logins;

    private String owner;
    private List<String> roles = new ArrayList<>();

    @PostLoad
    void loaded() {
        acceptChanges();
    }

    @Override
    public void aroundSet(PropertyWrite write) {
        write.proceed(write.value() instanceof String text ? text.strip() : write.value());
    }

    @Id
    @GeneratedValue
    public Long getId() {
        return id;
    }

    public void setId(Long id) {
        this.id = id;
    }

    public int getLogins() {
        return logins;
    }

    public void setLogins(int logins) {
        this.logins = logins;
    }

    public String getOwner() {
        return owner;
    }

    public void setOwner(String owner) {
        this.owner = owner;
    }

    @ElementCollection
    public List<String> getRoles() {
        return roles;
    }

    public void setRoles(List<String> roles) {
        this.roles = roles;
    }
}
