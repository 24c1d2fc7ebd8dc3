package com.example.data;

import io.holdfast.call.Invocation;
import io.holdfast.call.SuppliedInterceptor;
import org.springframework.stereotype.Component;

@Component
public class AdminOnly implements SuppliedInterceptor {
    private final Owners owners;
    private final CurrentUser user;

    AdminOnly(Owners owners, CurrentUser user) {
        this.owners = owners;
        this.user = user;
    }

    @Override
    public Object intercept(Invocation call) throws Throwable {
        if (!owners.existsByNameAndAdminTrue(user.name())) {
            throw new SecurityException("not an admin");
        }
        return call.proceed();
    }
}
