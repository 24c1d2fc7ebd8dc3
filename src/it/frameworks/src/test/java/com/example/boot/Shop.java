package com.example.boot;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.env.Environment;

/** A Spring Boot application without a web server. Its beans are proxied, and an advice lists the calls. */
@Configuration
@EnableConfigurationProperties({ShopProperties.class, MailProperties.class})
class Shop {
    final List<String> advised = new CopyOnWriteArrayList<>();

    static ConfigurableApplicationContext start(boolean proxyTargetClass) {
        return new SpringApplicationBuilder(Shop.class)
                .web(WebApplicationType.NONE)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .run(
                        "--proxy-target-class=" + proxyTargetClass,
                        "--shop.regions=north,south",
                        "--shop.warehouses.york.capacity=40",
                        "--mail.senders[0]=shop",
                        "--mail.timeout=5s");
    }

    @Bean
    static BeanNameAutoProxyCreator proxies(Environment environment) {
        BeanNameAutoProxyCreator creator = new BeanNameAutoProxyCreator();
        creator.setBeanNames("till", "stock");
        creator.setInterceptorNames("listing");
        creator.setProxyTargetClass(environment.getRequiredProperty("proxy-target-class", Boolean.class));
        return creator;
    }

    @Bean
    MethodInterceptor listing() {
        return call -> {
            advised.add(call.getMethod().getName());
            return call.proceed();
        };
    }

    @Bean
    Till till() {
        return new ShopTill();
    }

    @Bean
    Stock stock() {
        return new Stock();
    }

    @Bean
    @Scope(proxyMode = ScopedProxyMode.TARGET_CLASS)
    Stock scopedStock() {
        return new Stock();
    }

    @Bean
    @Scope(proxyMode = ScopedProxyMode.INTERFACES)
    ShopTill scopedTill() {
        return new ShopTill();
    }
}
