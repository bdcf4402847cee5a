/** The model that a solver and a certificate take a question to have. */
package org.hrss.core.internal.questions;
