package io.holdfast.test.cache;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** A future of one of several kinds, and the means to end it. */
record Promise(Object future, CompletableFuture<String> source) {
    enum Kind {
        COMPLETABLE,
        MINIMAL_STAGE,
        FOREIGN_STAGE,
        TASK,

        /** As Guava's, it throws for a raised interrupt flag even when it is done. */
        INTERRUPTIBLE
    }

    static Promise of(Kind kind) {
        CompletableFuture<String> source = new CompletableFuture<>();
        Object future = switch (kind) {
            case COMPLETABLE -> source;
            case MINIMAL_STAGE -> source.minimalCompletionStage();
            case FOREIGN_STAGE -> only(CompletionStage.class, source);
            case TASK -> taskOf(source);
            case INTERRUPTIBLE -> only(Future.class, taskOf(source));
        };
        return new Promise(future, source);
    }

    void succeed() {
        source.complete("up");
    }

    void fail() {
        source.completeExceptionally(new IllegalStateException("down"));
    }

    void cancel() {
        source.cancel(false);
    }

    private static Future<String> taskOf(CompletableFuture<String> source) {
        FutureTask<String> task = new FutureTask<>(source::join);
        source.whenComplete((value, failure) -> {
            if (source.isCancelled()) {
                task.cancel(false);
            }
            task.run();
        });
        return task;
    }

    private static Object only(Class<?> type, Object target) {
        return Proxy.newProxyInstance(
                Promise.class.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    if (method.getName().equals("get") && Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                    try {
                        return method.invoke(target, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
