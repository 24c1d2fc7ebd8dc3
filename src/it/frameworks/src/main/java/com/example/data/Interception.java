package com.example.data;

import io.holdfast.call.Interceptor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
class Interception {
    @Bean
    AutoCloseable adminOnlySupply(AdminOnly adminOnly) {
        return Interceptor.supply(AdminOnly.class, adminOnly);
    }
}
