/* One link of a chain of calls. Built three times, it makes a loop for the check to find. */
int OWN(int depth);
int NEXT(int depth);

int OWN(int depth) {
    return depth > 0 ? NEXT(depth - 1) : 0;
}
