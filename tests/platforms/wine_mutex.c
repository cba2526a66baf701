/* std::mutex and std::condition_variable for the Windows LibreOffice under Wine. Timed waits are
 * compiled into LibreOffice, and expect both objects laid out as here. Wine's msvcp140.dll has
 * their handles one word earlier, so with it any such wait can deadlock. Never shipped. */
#include <stdint.h>

/* From kernel32.dll; declared here so that this file compiles, and is linted, on any system. */
void AcquireSRWLockExclusive(void **lock);
void ReleaseSRWLockExclusive(void **lock);
int SleepConditionVariableSRW(void **condition, void **lock, uint32_t milliseconds, uint32_t flags);
void WakeConditionVariable(void **condition);
void WakeAllConditionVariable(void **condition);
uint32_t GetCurrentThreadId(void);

#define NO_OWNER UINT32_MAX
#define FOREVER UINT32_MAX

typedef struct mutex {
    void *unused[2];
    void *handle;
    void *padding[6];
    uint32_t owner;
    int32_t depth;
} mutex;

typedef struct condition {
    void *unused;
    void *handle;
} condition;

/* offices.py exports each of these under its name in msvcp140.dll. 0 is success. */
int mutex_lock(mutex *self);
int mutex_unlock(mutex *self);
int condition_wait(condition *self, mutex *held);
int condition_signal(condition *self);
int condition_broadcast(condition *self);

int mutex_lock(mutex *self) {
    if (self->owner != GetCurrentThreadId())
        AcquireSRWLockExclusive(&self->handle);
    self->owner = GetCurrentThreadId();
    self->depth++;
    return 0;
}

int mutex_unlock(mutex *self) {
    if (--self->depth == 0) {
        self->owner = NO_OWNER;
        ReleaseSRWLockExclusive(&self->handle);
    }
    return 0;
}

int condition_wait(condition *self, mutex *held) {
    held->owner = NO_OWNER;
    held->depth--;
    (void)SleepConditionVariableSRW(&self->handle, &held->handle, FOREVER, 0);
    held->owner = GetCurrentThreadId();
    held->depth++;
    return 0;
}

int condition_signal(condition *self) {
    WakeConditionVariable(&self->handle);
    return 0;
}

int condition_broadcast(condition *self) {
    WakeAllConditionVariable(&self->handle);
    return 0;
}
