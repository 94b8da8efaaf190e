/** The answer to each of a planner's questions, from what {@code planning} computed. */
package org.headroom.answers.questions;
