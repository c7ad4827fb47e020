// The child process of `careloop start`. Its parent has already completed the environment.
export {};
