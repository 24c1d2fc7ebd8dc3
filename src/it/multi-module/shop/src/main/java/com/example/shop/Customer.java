package com.example.shop;

import com.example.base.Contact;

class Customer extends Contact {
    public void setCity(String newCity) {
        city = newCity;
    }
}
