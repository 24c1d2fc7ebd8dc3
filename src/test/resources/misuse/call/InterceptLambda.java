package call;

import io.holdfast.call.Intercept;

class InterceptLambda {
    // expect(check, run): InterceptLambda.Job has one abstract method, InterceptLambda.Job.run(), and no interceptor
    // can run around a lambda that implements it. Move @Intercept to the implementing classes, or to a default method
    // that calls this one. [intercept-lambda]
    interface Job {
        @Intercept(Pass.class)
        void run();

        @Override
        String toString();
    }

    @Intercept(Pass.class)
    interface Source<T> {
        T open(T name);

        void close();
    }

    // expect(check, run): InterceptLambda.Text has one abstract method, InterceptLambda.Text.open(String), and no
    // interceptor can run around a lambda that implements it. Move @Intercept to the implementing classes, or to a
    // default method that calls this one. [intercept-lambda]
    interface Text extends Source<String> {
        @Override
        String open(String name);

        @Override
        default void close() {}
    }
}
