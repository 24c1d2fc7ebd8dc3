package io.holdfast.tool.agent;

import io.holdfast.tool.rewrite.WovenClass;
import java.util.List;

/**
 * What the agent makes of a class that cannot be loaded as it is.
 *
 * @param objections why it must not run, if there is a reason
 */
record Outcome(WovenClass woven, List<String> objections) {}
