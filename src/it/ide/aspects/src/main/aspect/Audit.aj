aspect Audit {
    declare precedence: Audit, *;

    String around(): execution(String describe()) {
        return "audited " + proceed();
    }
}
