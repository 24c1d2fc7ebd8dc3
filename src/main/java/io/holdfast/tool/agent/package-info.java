/**
 * The Java agent, which weaves classes as they are loaded.
 *
 * <p>The {@code Launcher} starts the {@code Agent} in a class loader of its own. The agent hands each class to the
 * {@code LoaderWeaver} of its class loader, which asks the checker whether the class lacks weaving, and only then starts
 * the weaver. Nothing here may load a class of the application: the JVM would not show such a class to the agent.
 */
@NullMarked
package io.holdfast.tool.agent;

import org.jspecify.annotations.NullMarked;
