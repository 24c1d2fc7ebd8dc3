package com.example;

import io.holdfast.freeze.Immutable;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlRootElement;

@Immutable
@XmlRootElement
@XmlAccessorType(XmlAccessType.FIELD)
public class Tag {
    private String name;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
