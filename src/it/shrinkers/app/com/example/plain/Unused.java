package com.example.plain;

/** Nothing uses this, so it is removed. */
public class Unused {}
