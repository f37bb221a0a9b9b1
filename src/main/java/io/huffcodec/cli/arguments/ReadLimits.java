package io.huffcodec.cli.arguments;

/** The limits that decoding one file must keep, whatever its format. */
public record ReadLimits(int memoryKib, long outputBytes) {}
