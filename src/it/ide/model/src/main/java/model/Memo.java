package model;

public class Memo {
    public int note;
}
