package com.example.boot;

import io.holdfast.freeze.Immutable;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

@Immutable
@ConfigurationProperties("mail")
public record MailProperties(List<String> senders, Duration timeout) {}
