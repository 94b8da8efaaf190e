// Real TCP transfers from a trace, and a delay line. See `measure` beside this file.
//   replay serve CONGESTION_CONTROL | replay fetch SERVER PREFIX <trace >finishes | replay delay TUN MS
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/if.h>
#include <linux/if_tun.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { PORT = 5201, SOCKETS = 16384, RING = 16384 };
static const long ENDLESS = 1L << 50;
static char bulk[1 << 18];
static struct { long left, index; } conn[SOCKETS];

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec * 1e-9;
}

static int must(int result, const char *what) {
  if (result < 0 || result >= SOCKETS) perror(what), exit(1);
  return result;
}

static void watch(int poller, int op, int fd, unsigned events) {
  must(epoll_ctl(poller, op, fd, &(struct epoll_event){events, {.fd = fd}}), "epoll_ctl");
}

static void serve(const char *control) {
  int door = socket(AF_INET, SOCK_STREAM, 0), poller = epoll_create1(0);
  must(setsockopt(door, IPPROTO_TCP, TCP_CONGESTION, control, strlen(control)), control);
  struct sockaddr_in at = {AF_INET, htons(PORT)};
  must(bind(door, (void *)&at, sizeof at), "bind");
  listen(door, 4096);
  watch(poller, EPOLL_CTL_ADD, door, EPOLLIN);
  for (struct epoll_event e; epoll_wait(poller, &e, 1, -1) == 1;) {
    int fd = e.data.fd;
    if (fd == door) {
      fd = must(accept4(door, 0, 0, SOCK_NONBLOCK), "accept");
      conn[fd].left = -1;
      watch(poller, EPOLL_CTL_ADD, fd, EPOLLIN);
    } else if (conn[fd].left < 0) {
      if (read(fd, &conn[fd].left, sizeof(long)) == sizeof(long)) watch(poller, EPOLL_CTL_MOD, fd, EPOLLOUT);
      else close(fd);
    } else {
      long sent = write(fd, bulk, conn[fd].left < (long)sizeof bulk ? conn[fd].left : (long)sizeof bulk);
      if (sent < 0 ? errno != EAGAIN : (conn[fd].left -= sent) == 0) close(fd);
    }
  }
}

// A trace line is "start subscriber bytes"; an output line is "index finish". Negative bytes are a speed
// test of so many milliseconds, whose line is "index bytes". One test runs at a time.
static void fetch(const char *server, const char *prefix) {
  int poller = epoll_create1(0), running = 0, user, test = -1;
  double zero = now(), start, test_end = 0;
  long bytes, index = 0;
  int more = scanf("%lf %d %ld", &start, &user, &bytes) == 3;
  while (more || running) {
    double wait = more ? start - (now() - zero) : 1;
    if (test >= 0 && now() >= test_end) {
      printf("%ld %ld\n", conn[test].index, ENDLESS - conn[test].left), close(test), running--, test = -1;
      continue;
    }
    if (wait <= 0) {
      char own[32];
      snprintf(own, sizeof own, "%s%d", prefix, user + 2);
      struct sockaddr_in from = {AF_INET, 0, {inet_addr(own)}}, to = {AF_INET, htons(PORT), {inet_addr(server)}};
      int fd = must(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0), "socket");
      must(bind(fd, (void *)&from, sizeof from), "bind");
      connect(fd, (void *)&to, sizeof to);
      if (bytes < 0) test = fd, test_end = now() - bytes / 1000.0, bytes = ENDLESS;
      conn[fd].left = bytes, conn[fd].index = index++, running++;
      watch(poller, EPOLL_CTL_ADD, fd, EPOLLOUT);
      more = scanf("%lf %d %ld", &start, &user, &bytes) == 3;
      continue;
    }
    struct epoll_event e;
    if (epoll_wait(poller, &e, 1, (int)(wait * 1000) + 1) != 1) continue;
    int fd = e.data.fd;
    if (e.events & EPOLLOUT) {
      must(write(fd, &conn[fd].left, sizeof(long)), "request");
      watch(poller, EPOLL_CTL_MOD, fd, EPOLLIN);
      continue;
    }
    long got = recv(fd, bulk, sizeof bulk, MSG_TRUNC);
    if (got <= 0) fprintf(stderr, "transfer %ld broke\n", conn[fd].index), exit(1);
    if ((conn[fd].left -= got) == 0) printf("%ld %.6f\n", conn[fd].index, now() - zero), close(fd), running--;
  }
}

// Hands every packet back to the tun device after a fixed time. Meant for acknowledgements.
static void delay(const char *device, double seconds) {
  static struct { double due; int size; char data[256]; } ring[RING];
  struct ifreq request = {.ifr_flags = IFF_TUN | IFF_NO_PI};
  strncpy(request.ifr_name, device, IFNAMSIZ - 1);
  int fd = must(open("/dev/net/tun", O_RDWR | O_NONBLOCK), "tun");
  must(ioctl(fd, TUNSETIFF, &request), device);
  for (unsigned in = 0, out = 0;;) {
    double wait = in == out ? 0.2 : ring[out % RING].due - now();
    if (wait > 0) ppoll(&(struct pollfd){fd, POLLIN}, 1, &(struct timespec){0, wait * 1e9}, 0);
    while (in - out < RING && (ring[in % RING].size = read(fd, ring[in % RING].data, 256)) > 0) ring[in++ % RING].due = now() + seconds;
    for (; in != out && ring[out % RING].due <= now(); out++) write(fd, ring[out % RING].data, ring[out % RING].size);
  }
}

int main(int count, char **args) {
  signal(SIGPIPE, SIG_IGN);
  if (count == 3 && !strcmp(args[1], "serve")) serve(args[2]);
  else if (count == 4 && !strcmp(args[1], "fetch")) fetch(args[2], args[3]);
  else if (count == 4 && !strcmp(args[1], "delay")) delay(args[2], atof(args[3]) / 1000);
  else return 2;
}
