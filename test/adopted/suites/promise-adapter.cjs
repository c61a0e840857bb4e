/** It calls a fulfilment handler with a `this`. */
class BrokenPromise extends Promise {
  // oxlint-disable-next-line unicorn/no-thenable
  then(onFulfilled, onRejected) {
    return super.then(typeof onFulfilled === 'function' ? onFulfilled.bind({}) : onFulfilled, onRejected);
  }
}

const Tested = process.env.BROKEN ? BrokenPromise : Promise;

exports.deferred = () => {
  const deferred = {};
  deferred.promise = new Tested((resolve, reject) => Object.assign(deferred, { resolve, reject }));
  return deferred;
};
