module com.example.tour {
    requires io.holdfast;
}
