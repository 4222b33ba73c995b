/**
 * All that a container such as Spring sees of the engine. {@link io.sqlprovider.internal.host.HostedEngine} is the way
 * in, and the other types are what it hands out or what the container implements.
 */
@NullMarked
package io.sqlprovider.internal.host;

import org.jspecify.annotations.NullMarked;
